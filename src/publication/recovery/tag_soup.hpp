#pragma once

#include <vector>

#include "publication/recovery/log.hpp"
#include "publication/recovery/markup_tokens.hpp"

// What HTML allows and XML does not, rewritten so that it shows as it does in a browser. Each step
// takes linear time.
namespace octavo::recovery {

/// Turns <br> into <br/> unless </br> comes next, and a </br> on its own into <br/> too.
void close_void_elements(std::vector<MarkupToken>& tokens, const Notes& notes);

/// Gives a document that lacks its root, or goes on after its end, one head and one body.
void frame_html(std::vector<MarkupToken>& tokens, const Notes& notes);

/// A formatting element that overlaps another, as in <p><i>a</p><p>b</i></p>, is put around each
/// text that it covers. The copies stop when they reach half the document's own size.
void untangle_formatting(std::vector<MarkupToken>& tokens, const Notes& notes);

}  // namespace octavo::recovery
