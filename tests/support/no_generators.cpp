// Stands in for generators.cpp where RapidCheck is not packaged: MSYS2 and Homebrew.
#include "tests/support/generators.h"

#include <gtest/gtest.h>

namespace hopstep::test {
namespace {

[[noreturn]] void skipForWantOfRapidCheck() {
    static constexpr const char* why = "RapidCheck is not installed, so there are no generated networks.";
    [] { GTEST_SKIP() << why; }();
    // GTEST_SKIP() leaves only the function that it stands in. This leaves the test, and adds no failure.
    throw testing::AssertionException({testing::TestPartResult::kSkip, __FILE__, __LINE__, why});
}

} // namespace

Scenario randomScenario(std::uint32_t /*seed*/, RandomShape /*shape*/) {
    skipForWantOfRapidCheck();
}

void forScenarios(int /*count*/, RandomShape /*shape*/, const Property& /*property*/) {
    skipForWantOfRapidCheck();
}

} // namespace hopstep::test
