// What keeps a solver safe while JavaScript runs in the middle of one of its calls.
#pragma once

#include <chrono>
#include <exception>
#include <memory>

#include "buffers.h"

// Owns a solver and lends it to one call at a time, so that a callback or a getter can
// neither change nor free it under that call.
template <typename Solver>
class Exclusive {
 public:
  class Loan {
   public:
    explicit Loan(Exclusive& owner) : owner_(owner) {
      Require(owner.solver_ != nullptr, "the solver has been disposed");
      Require(!owner.lent_, "the solver is busy");
      owner.lent_ = true;
    }
    Loan(const Loan&) = delete;
    ~Loan() { owner_.lent_ = false; }
    Solver* operator->() const { return owner_.solver_.get(); }

   private:
    Exclusive& owner_;
  };

  Loan Borrow() { return Loan(*this); }

  void Dispose() {
    Require(!lent_, "the solver is busy");
    solver_.reset();
  }

 private:
  std::unique_ptr<Solver> solver_ = std::make_unique<Solver>();
  bool lent_ = false;
};

// Calls JavaScript from inside a solver. An exception stops the solver and is thrown after it returns.
class Callbacks {
 public:
  explicit Callbacks(Napi::Value shouldStop) : shouldStop_(shouldStop) {
    Require(shouldStop.IsFunction(), "shouldStop must be a function");
  }

  template <typename Body>
  void Guard(Body body) {
    if (failure_) return;
    try {
      Napi::HandleScope scope(shouldStop_.Env());
      body();
    } catch (...) {
      failure_ = std::current_exception();
      stopped_ = true;
    }
  }

  // Solvers poll at every iteration; JavaScript is asked at most once a millisecond.
  bool ShouldStop() {
    auto now = std::chrono::steady_clock::now();
    if (!stopped_ && now >= nextPoll_) {
      nextPoll_ = now + std::chrono::milliseconds(1);
      Guard([&] { stopped_ = shouldStop_.As<Napi::Function>().Call({}).ToBoolean(); });
    }
    return stopped_;
  }

  void Rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  Napi::Value shouldStop_;
  std::chrono::steady_clock::time_point nextPoll_;
  std::exception_ptr failure_;
  bool stopped_ = false;
};
