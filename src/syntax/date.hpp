#pragma once

#include <string_view>

namespace octavo {

/// A date of the calendar in the W3C's profile of ISO 8601, from "2024" to
/// "2024-05-17T09:30:00.5+02:00".
bool is_w3c_date(std::string_view text);

/// Exactly the form CCYY-MM-DDThh:mm:ssZ, which dcterms:modified has (EPUB 3.3 §5.5.5).
bool is_utc_timestamp(std::string_view text);

}  // namespace octavo
