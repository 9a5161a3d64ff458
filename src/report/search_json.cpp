#include "octavo/search.hpp"
#include "report/json.hpp"

namespace octavo {

std::string to_json(const SearchResults& results) {
  report::Json matches = report::Json::array();
  for (const SearchMatch& match : results.matches) {
    matches.push_back({{"cfi", match.cfi.str()},
                       {"path", match.start.path},
                       {"before", match.before},
                       {"text", match.text},
                       {"after", match.after}});
  }
  return report::dump({{"matches", matches}, {"complete", results.complete}});
}

}  // namespace octavo
