#include "check/markup/markup.hpp"

namespace octavo::checker {

std::unique_ptr<xml::Handler> markup_validator(const Resource&) {
  return std::make_unique<xml::Handler>();
}

}  // namespace octavo::checker
