// Moves checked clauses to CaDiCaL, and an assignment or a proof back. CaDiCaL aborts the process
// on any misuse, so nothing reaches it unchecked. lib/solvers/addon.ts has the types.
#include <cstdio>
#include <cstdlib>

#include "cadical.hpp"
#include "guards.h"

namespace {

constexpr int kMostVariables = 1 << 24;
constexpr int kSatisfiable = 10;

int ReadCount(Napi::Value value, const std::string& name, int most) {
  double count = value.IsNumber() ? value.As<Napi::Number>().DoubleValue() : -1;
  Require(count >= 0 && count <= most && count == std::floor(count),
          name + " must be an integer from 0 to " + std::to_string(most));
  return int(count);
}

struct Terminator : CaDiCaL::Terminator {
  Callbacks callbacks;
  explicit Terminator(Napi::Value shouldStop) : callbacks(shouldStop) {}
  bool terminate() override { return callbacks.ShouldStop(); }
};

// CaDiCaL writes its proof to a FILE. This one is in memory, but on Windows, which has no such kind.
class ProofStream {
 public:
  ProofStream() = default;
  ProofStream(const ProofStream&) = delete;
  ~ProofStream() {
    if (file_) std::fclose(file_);
    std::free(memory_);
  }

  FILE* Open() {
#ifdef _WIN32
    file_ = std::tmpfile();
#else
    file_ = open_memstream(&memory_, &size_);
#endif
    Check(file_ != nullptr);
    return file_;
  }

  // What has been written since the last call.
  std::vector<uint8_t> Take() {
    if (!file_) return {};
    Check(std::fflush(file_) == 0 && !std::ferror(file_) && std::ftell(file_) >= 0);
    std::vector<uint8_t> bytes(std::ftell(file_));
#ifdef _WIN32
    std::rewind(file_);
    Check(std::fread(bytes.data(), 1, bytes.size(), file_) == bytes.size());
#else
    Check(size_ >= bytes.size());
    std::copy_n(memory_, bytes.size(), bytes.begin());
#endif
    std::rewind(file_);
    return bytes;
  }

 private:
  static void Check(bool holds) {
    if (!holds) throw std::runtime_error("there is no room for the proof");
  }

  FILE* file_ = nullptr;
  char* memory_ = nullptr;
  size_t size_ = 0;
};

// In this order, the stream outlives the solver that writes to it.
struct TracedSolver : ProofStream, CaDiCaL::Solver {};

class CadicalBinding : public Napi::ObjectWrap<CadicalBinding> {
 public:
  explicit CadicalBinding(const Napi::CallbackInfo& info) : ObjectWrap(info) {}

  void TraceProof(const Napi::CallbackInfo&) {
    auto sat = solver_.Borrow();
    Require(isFresh_, "traceProof must be the first call");
    isFresh_ = false;
    sat->set("lrat", 1);
    sat->trace_proof(sat->Open(), "proof");
  }

  void AddClauses(const Napi::CallbackInfo& info) {
    auto sat = solver_.Borrow();
    int variableCount = ReadCount(info[0], "variableCount", kMostVariables);
    auto literals = ReadIntegers(info[1], "literals");
    RequireEach(literals, "literals", "in range", [&](int32_t x) { return x >= -variableCount && x <= variableCount; });
    Require(literals.empty() || literals.back() == 0, "literals must end with 0");
    isFresh_ = false;
    sat->reserve(variableCount);
    for (int32_t literal : literals) sat->add(literal);
  }

  Napi::Value Solve(const Napi::CallbackInfo& info) {
    auto sat = solver_.Borrow();
    int conflicts = ReadCount(info[0], "conflicts", INT32_MAX);
    Terminator terminator(info[1]);
    isFresh_ = false;
    sat->limit("conflicts", conflicts);
    sat->connect_terminator(&terminator);
    int status = sat->solve();
    sat->disconnect_terminator();
    terminator.callbacks.Rethrow();

    std::vector<uint8_t> values(status == kSatisfiable ? sat->vars() : 0);
    for (size_t i = 0; i < values.size(); i++) values[i] = sat->val(int(i) + 1) > 0;
    auto result = Napi::Object::New(info.Env());
    result.Set("statusCode", status);
    result.Set("values", Write(info.Env(), values));
    result.Set("proof", Write(info.Env(), sat->Take()));
    return result;
  }

  void Dispose(const Napi::CallbackInfo&) { solver_.Dispose(); }

 private:
  Exclusive<TracedSolver> solver_;
  bool isFresh_ = true;
};

}  // namespace

Napi::Function DefineCadical(Napi::Env env) {
  using B = CadicalBinding;
  return B::DefineClass(env, "Cadical",
                        {
                            B::InstanceMethod<&B::TraceProof>("traceProof"),
                            B::InstanceMethod<&B::AddClauses>("addClauses"),
                            B::InstanceMethod<&B::Solve>("solve"),
                            B::InstanceMethod<&B::Dispose>("dispose"),
                        });
}
