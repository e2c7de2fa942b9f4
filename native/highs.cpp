// Moves checked buffers to HiGHS and back. lib/solvers/addon.ts has the types.
#include "Highs.h"
#include "guards.h"

namespace {

// Compressed rows, or compressed columns.
struct Matrix {
  std::vector<int32_t> offsets, indexes;
  std::vector<double> values;

  Matrix(Napi::Object source, size_t lineCount, size_t indexCount)
      : offsets(ReadIntegers(source.Get("offsets"), "offsets", lineCount + 1)),
        indexes(ReadIntegers(source.Get("indexes"), "indexes")),
        values(ReadFinite(source.Get("values"), "values", indexes.size())) {
    Require(offsets.front() == 0 && std::is_sorted(offsets.begin(), offsets.end()) &&
                size_t(offsets.back()) == indexes.size(),
            "offsets must rise from 0 to the length of indexes");
    RequireEach(indexes, "indexes", "in range", [&](int32_t i) { return i >= 0 && size_t(i) < indexCount; });
    std::vector<size_t> lastLine(indexCount, SIZE_MAX);
    for (size_t line = 0; line < lineCount; line++) {
      for (int32_t at = offsets[line]; at < offsets[line + 1]; at++) {
        if (lastLine[indexes[at]] == line) Require(false, "indexes[" + std::to_string(at) + "] is a repeat");
        lastLine[indexes[at]] = line;
      }
    }
  }
};

struct Bounds {
  std::vector<double> lower, upper;

  Bounds(Napi::Object source, const std::string& of, size_t length = kAnyLength)
      : lower(ReadBounds(source.Get(of + "Lower"), of + "Lower", length)),
        upper(ReadBounds(source.Get(of + "Upper"), of + "Upper", lower.size())) {
    RequireEach(lower, of + "Lower", "below 1e20", [](double x) { return x < 1e20; });
    RequireEach(upper, of + "Upper", "above -1e20", [](double x) { return x > -1e20; });
  }
};

std::vector<HighsInt> ReadMask(Napi::Value value, size_t length) {
  auto flags = ReadFlags(value, "doomed", length);
  return {flags.begin(), flags.end()};
}

void Check(HighsStatus status, const std::string& what) {
  Require(status != HighsStatus::kError, "HiGHS refused " + what);
}

// HiGHS calls a model without columns "empty", even when one of its rows cannot be 0.
HighsModelStatus StatusOf(HighsModelStatus status, const HighsLp& lp) {
  if (status != HighsModelStatus::kModelEmpty) return status;
  for (HighsInt row = 0; row < lp.num_row_; row++) {
    if (lp.row_lower_[row] > 0 || lp.row_upper_[row] < 0) return HighsModelStatus::kInfeasible;
  }
  return status;
}

class HighsBinding : public Napi::ObjectWrap<HighsBinding> {
 public:
  explicit HighsBinding(const Napi::CallbackInfo& info) : ObjectWrap(info) {
    auto highs = solver_.Borrow();
    highs->setOptionValue("output_flag", false);
    highs->setOptionValue("threads", 1);
  }

  void SetOption(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    Require(info[0].IsString() && info[1].IsString(), "an option's name and value must be strings");
    std::string name = info[0].As<Napi::String>(), value = info[1].As<Napi::String>();
    // Callbacks into JavaScript must stay on this thread.
    Require(name != "threads", "threads is fixed at 1");
    Check(highs->setOptionValue(name, value), "the option " + name + " = " + value);
  }

  void PassModel(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    auto model = ReadObject(info[0], "model");
    HighsLp lp;
    lp.col_cost_ = ReadFinite(model.Get("costs"), "costs");
    size_t columnCount = lp.col_cost_.size();
    Bounds columns(model, "column", columnCount), rows(model, "row");
    Matrix matrix(model, rows.lower.size(), columnCount);
    auto integer = ReadFlags(model.Get("integer"), "integer", columnCount);
    if (std::count(integer.begin(), integer.end(), 1) > 0) {
      for (uint8_t flag : integer) lp.integrality_.push_back(flag ? HighsVarType::kInteger : HighsVarType::kContinuous);
    }
    lp.sense_ = model.Get("maximize").ToBoolean() ? ObjSense::kMaximize : ObjSense::kMinimize;
    lp.num_col_ = lp.a_matrix_.num_col_ = columnCount;
    lp.num_row_ = lp.a_matrix_.num_row_ = rows.lower.size();
    lp.col_lower_ = std::move(columns.lower);
    lp.col_upper_ = std::move(columns.upper);
    lp.row_lower_ = std::move(rows.lower);
    lp.row_upper_ = std::move(rows.upper);
    lp.a_matrix_.format_ = MatrixFormat::kRowwise;
    lp.a_matrix_.start_ = std::move(matrix.offsets);
    lp.a_matrix_.index_ = std::move(matrix.indexes);
    lp.a_matrix_.value_ = std::move(matrix.values);
    Check(highs->passModel(std::move(lp)), "the model");
  }

  void ReadModel(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    Require(info[0].IsString(), "path must be a string");
    Check(highs->readModel(info[0].As<Napi::String>()), "the file");
  }

  void AddRows(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    auto source = ReadObject(info[0], "rows");
    Bounds rows(source, "row");
    Matrix matrix(source, rows.lower.size(), highs->getNumCol());
    Check(highs->addRows(rows.lower.size(), rows.lower.data(), rows.upper.data(), matrix.values.size(),
                         matrix.offsets.data(), matrix.indexes.data(), matrix.values.data()),
          "the rows");
  }

  void AddColumns(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    auto source = ReadObject(info[0], "columns");
    auto costs = ReadFinite(source.Get("costs"), "costs");
    Bounds columns(source, "column", costs.size());
    Matrix matrix(source, costs.size(), highs->getNumRow());
    Check(highs->addCols(costs.size(), costs.data(), columns.lower.data(), columns.upper.data(), matrix.values.size(),
                         matrix.offsets.data(), matrix.indexes.data(), matrix.values.data()),
          "the columns");
  }

  void DeleteColumns(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    auto mask = ReadMask(info[0], highs->getNumCol());
    if (!mask.empty()) Check(highs->deleteCols(mask.data()), "to delete the columns");
  }

  void DeleteRows(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    auto mask = ReadMask(info[0], highs->getNumRow());
    if (!mask.empty()) Check(highs->deleteRows(mask.data()), "to delete the rows");
  }

  void SetCosts(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    auto costs = ReadFinite(info[0], "costs", highs->getNumCol());
    if (!costs.empty()) Check(highs->changeColsCost(0, highs->getNumCol() - 1, costs.data()), "the costs");
  }

  void SetRowBounds(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    Bounds rows(ReadObject(info[0], "bounds"), "row", highs->getNumRow());
    if (rows.lower.empty()) return;
    Check(highs->changeRowsBounds(0, highs->getNumRow() - 1, rows.lower.data(), rows.upper.data()), "the bounds");
  }

  void SetColumnBounds(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    Bounds columns(ReadObject(info[0], "bounds"), "column", highs->getNumCol());
    if (columns.lower.empty()) return;
    Check(highs->changeColsBounds(0, highs->getNumCol() - 1, columns.lower.data(), columns.upper.data()), "the bounds");
  }

  void SetStart(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    HighsSolution start;
    start.col_value = ReadFinite(info[0], "start", highs->getNumCol());
    if (!start.col_value.empty()) Check(highs->setSolution(start), "the start");
  }

  Napi::Value Run(const Napi::CallbackInfo& info) {
    auto highs = solver_.Borrow();
    Napi::Env env = info.Env();
    Callbacks callbacks(info[0]);
    Require(info[1].IsFunction(), "onSolution must be a function");
    size_t columnCount = highs->getNumCol();
    highs->setCallback([&](int type, const std::string&, const HighsCallbackDataOut* out, HighsCallbackDataIn* in, void*) {
      if (type == kCallbackMipImprovingSolution) {
        std::vector<double> values(out->mip_solution, out->mip_solution + columnCount);
        callbacks.Guard([&] { info[1].As<Napi::Function>().Call({Write(env, values)}); });
        // HiGHS takes no interrupt here, and one left from an earlier poll would stay set.
        if (in) in->user_interrupt = false;
      } else {
        in->user_interrupt = callbacks.ShouldStop();
      }
    });
    for (int type : {kCallbackSimplexInterrupt, kCallbackIpmInterrupt, kCallbackMipInterrupt, kCallbackMipImprovingSolution}) {
      highs->startCallback(type);
    }
    // time_limit would otherwise count the earlier runs too.
    highs->zeroAllClocks();
    highs->run();
    highs->setCallback(HighsCallbackFunctionType());
    callbacks.Rethrow();

    const HighsInfo& run = highs->getInfo();
    const HighsSolution& solution = highs->getSolution();
    const std::vector<double> none;
    auto result = Napi::Object::New(env);
    result.Set("statusCode", int(StatusOf(highs->getModelStatus(), highs->getLp())));
    result.Set("feasible", run.primal_solution_status == kSolutionStatusFeasible);
    result.Set("objective", run.objective_function_value);
    result.Set("mipBound", run.mip_dual_bound);
    result.Set("nodes", double(run.mip_node_count));
    result.Set("iterations", std::max(0, run.simplex_iteration_count) + std::max(0, run.ipm_iteration_count));
    result.Set("values", Write(env, solution.value_valid ? solution.col_value : none));
    result.Set("reducedCosts", Write(env, solution.dual_valid ? solution.col_dual : none));
    result.Set("duals", Write(env, solution.dual_valid ? solution.row_dual : none));
    return result;
  }

  void Dispose(const Napi::CallbackInfo&) { solver_.Dispose(); }

 private:
  Exclusive<Highs> solver_;
};

}  // namespace

Napi::Function DefineHighs(Napi::Env env) {
  using B = HighsBinding;
  return B::DefineClass(env, "Highs",
                        {
                            B::InstanceMethod<&B::SetOption>("setOption"),
                            B::InstanceMethod<&B::PassModel>("passModel"),
                            B::InstanceMethod<&B::ReadModel>("readModel"),
                            B::InstanceMethod<&B::AddRows>("addRows"),
                            B::InstanceMethod<&B::AddColumns>("addColumns"),
                            B::InstanceMethod<&B::DeleteColumns>("deleteColumns"),
                            B::InstanceMethod<&B::DeleteRows>("deleteRows"),
                            B::InstanceMethod<&B::SetCosts>("setCosts"),
                            B::InstanceMethod<&B::SetRowBounds>("setRowBounds"),
                            B::InstanceMethod<&B::SetColumnBounds>("setColumnBounds"),
                            B::InstanceMethod<&B::SetStart>("setStart"),
                            B::InstanceMethod<&B::Run>("run"),
                            B::InstanceMethod<&B::Dispose>("dispose"),
                        });
}
