# Copies HiGHS's source to ${patched_highs}, and makes two changes there.

set(patched_highs "${PROJECT_BINARY_DIR}/highs-source")
file(REMOVE_RECURSE "${patched_highs}")
file(COPY "${HIGHS_SOURCE}/" DESTINATION "${patched_highs}" NO_SOURCE_PERMISSIONS
  REGEX "/(\\.git|check/instances)$" EXCLUDE)

function(patch name old new)
  file(READ "${patched_highs}/src/${name}" text)
  string(FIND "${text}" "${old}" found)
  if(found EQUAL -1)
    message(FATAL_ERROR "${name} lacks \"${old}\", so this is not the HiGHS of native/solvers.json")
  endif()
  string(REPLACE "${old}" "${new}" text "${text}")
  file(WRITE "${patched_highs}/src/${name}" "${text}")
endfunction()

# PDLP holds code that derives from an LGPL library. This is the only call to it.
patch(lp_data/HighsSolve.cpp "#include \"pdlp/CupdlpWrapper.h\"" "")
patch(lp_data/HighsSolve.cpp "solveLpCupdlp(solver_object)" "HighsStatus::kError")
patch(lp_data/HighsSolve.cpp "solveLpCupdlp" "PDLP")

# HiGHS catches a failed allocation, prints, and in places goes on with a half-built matrix.
# With these it reaches the binding.
patch(util/HighsMemoryAllocation.h "bad_alloc& e) {" "bad_alloc& e) { throw;")
patch(presolve/HPresolve.cpp "bad_alloc& e) {" "bad_alloc& e) { throw;")
patch(ipm/ipx/lp_solver.cc "bad_alloc&) {" "bad_alloc&) { throw;")
patch(lp_data/HighsSolve.cpp "catch (const std::exc" "catch (const std::bad_alloc&) { throw; } catch (const std::exc")
