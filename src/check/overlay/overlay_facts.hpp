#pragma once

namespace octavo::checker {

struct OverlayFacts {};

}  // namespace octavo::checker
