#include "syntax/media_query.hpp"

#include <string>

#include "base/strings.hpp"
#include "support/matchers.hpp"

namespace octavo::css {
namespace {

using test::fails_with;

Device tablet_device() {
  Device device;
  device.state("width", "960");
  device.state("height", "600px");
  device.state("resolution", "2dppx");
  return device;
}

TEST(MediaQuery, Matches) {
  for (const char* query : {"all",
                            "only screen",
                            "not print",
                            "(width: 10in)",
                            "(WIDTH: 25.4CM)",
                            "(min-width: 60em)",
                            "(width: 100vw)",
                            "(max-device-height: 600px)",
                            "(aspect-ratio: 8 / 5)",
                            "(min-aspect-ratio: 1.5)",
                            "(orientation: landscape)",
                            "(resolution: 192dpi)",
                            "(width) and (color)",
                            "(width >= 960px)",
                            "(900px < width <= 960px)",
                            "(601px > height)",
                            "not (width < 10px)",
                            "((height < 1px) or (width > 1px)) and (not (monochrome))",
                            "(nonsense) or (width)",
                            "print, (min-width: 0)",
                            "&, (width)",
                            "all and (min-width: -1px)",
                            "min-width: 960px",
                            "monochrome, min-width: 900"}) {
    EXPECT_EQ(matches_media(query, tablet_device(), {}), true) << query;
  }
}

TEST(MediaQuery, DoesNotMatch) {
  for (const char* query :
       {"print", "not all", "(min-width: 961px)", "(width > 960px)", "(orientation: portrait)",
        "(width) and (monochrome)", "not all and (width)", "min-width: 961"}) {
    EXPECT_EQ(matches_media(query, tablet_device(), {}), false) << query;
    EXPECT_EQ(could_match_media(query, {}), contains(query, "width") || contains(query, "orient"));
  }
}

TEST(MediaQuery, IsFalseOnEveryDeviceIfMalformedOrUnknown) {
  for (const char* query :
       {"(min-width: 10)", "(min-width)", "(min-orientation: portrait)", "not (nonsense)",
        "(width) and", "(width) and(height)", "(width) and (height) or (color)",
        "all and (width) or (color)", "(width > = 1px)", "(1px < width > 2px)", "(color: 1.5)",
        "only (width)", "not", ",", "(width))", "(grid: 2)"}) {
    EXPECT_FALSE(could_match_media(query, {})) << query;
    EXPECT_EQ(matches_media(query, Device(), {}), false) << query;
  }
}

TEST(MediaQuery, HasNoAnswerAboutWhatWasNotStated) {
  EXPECT_EQ(matches_media("all", Device(), {}), std::nullopt);
  EXPECT_EQ(matches_media("(min-width: 1px)", Device(), {}), std::nullopt);
  EXPECT_EQ(matches_media("(color)", tablet_device(), {}), std::nullopt);
}

TEST(MediaQuery, KnowsThatAMonochromeScreenHasNoColour) {
  Device e_ink;
  e_ink.state("monochrome", "4");
  EXPECT_EQ(matches_media("(color)", e_ink, {}), false);
  EXPECT_EQ(matches_media("(min-monochrome: 2)", e_ink, {}), true);
}

TEST(MediaQuery, RefusesWhatNoDeviceHas) {
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "there are: width",
                         [] { Device().state("colour", "8"); }));
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "portrait, landscape",
                         [] { Device().state("orientation", "up"); }));
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "-1", [] { Device().state("width", "-1"); }));
}

TEST(MediaQuery, RefusesDeepNesting) {
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "nesting",
                         [] { could_match_media(std::string(100'000, '('), {}); }));
}

}  // namespace
}  // namespace octavo::css
