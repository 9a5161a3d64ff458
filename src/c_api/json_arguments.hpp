#pragma once

#include "octavo/check.hpp"
#include "octavo/renditions.hpp"

// Null gives the defaults. An unknown key, or a value of the wrong type, throws Error.
namespace octavo::c_api {

CheckOptions check_options_from(const char* json);
Preferences preferences_from(const char* json);

}  // namespace octavo::c_api
