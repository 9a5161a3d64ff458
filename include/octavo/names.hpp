#pragma once

#include <string_view>

#include "octavo/export.hpp"
#include "octavo/metadata.hpp"
#include "octavo/recovery.hpp"
#include "octavo/resource.hpp"

// The words for the values of the model, as EPUB and our JSON spell them: "pre-paginated", "auto".
namespace octavo {

OCTAVO_API std::string_view name_of(Direction direction);
OCTAVO_API std::string_view name_of(Layout layout);
OCTAVO_API std::string_view name_of(Orientation orientation);
OCTAVO_API std::string_view name_of(Spread spread);
OCTAVO_API std::string_view name_of(Flow flow);
OCTAVO_API std::string_view name_of(PageSide side);
OCTAVO_API std::string_view name_of(RecoveryKind kind);

}  // namespace octavo
