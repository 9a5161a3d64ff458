#pragma once

namespace octavo::repair::markup {

class Revision;

/// Makes an edited page look as it did. Selectors that name a renamed element get a twin for its
/// class. Then the cascade of each element is compared with the one that it had, and the difference
/// goes into its style attribute. A new element is to show as if it were not there. What a style
/// attribute cannot say, such as ::before, is noted for review.
void keep_looks(Revision& revision);

}  // namespace octavo::repair::markup
