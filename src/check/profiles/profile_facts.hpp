#pragma once

namespace octavo::checker {

struct ProfileFacts {};

}  // namespace octavo::checker
