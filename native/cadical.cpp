// Moves checked clauses to CaDiCaL and an assignment back. CaDiCaL aborts the process on
// any misuse, so nothing reaches it unchecked. lib/solvers/addon.ts has the types.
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

class CadicalBinding : public Napi::ObjectWrap<CadicalBinding> {
 public:
  explicit CadicalBinding(const Napi::CallbackInfo& info) : ObjectWrap(info) {}

  void AddClauses(const Napi::CallbackInfo& info) {
    auto sat = solver_.Borrow();
    int variableCount = ReadCount(info[0], "variableCount", kMostVariables);
    auto literals = ReadIntegers(info[1], "literals");
    RequireEach(literals, "literals", "in range", [&](int32_t x) { return x >= -variableCount && x <= variableCount; });
    Require(literals.empty() || literals.back() == 0, "literals must end with 0");
    sat->reserve(variableCount);
    for (int32_t literal : literals) sat->add(literal);
  }

  Napi::Value Solve(const Napi::CallbackInfo& info) {
    auto sat = solver_.Borrow();
    int conflicts = ReadCount(info[0], "conflicts", INT32_MAX);
    Terminator terminator(info[1]);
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
    return result;
  }

  void Dispose(const Napi::CallbackInfo&) { solver_.Dispose(); }

 private:
  Exclusive<CaDiCaL::Solver> solver_;
};

}  // namespace

Napi::Function DefineCadical(Napi::Env env) {
  using B = CadicalBinding;
  return B::DefineClass(env, "Cadical",
                        {
                            B::InstanceMethod<&B::AddClauses>("addClauses"),
                            B::InstanceMethod<&B::Solve>("solve"),
                            B::InstanceMethod<&B::Dispose>("dispose"),
                        });
}
