#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "serve/http.hpp"

namespace octavo::serve {

/// What one port serves under different host names, so that the browser keeps them apart.
enum class Realm {
  page,      ///< 127.0.0.1 or localhost: the reader and its API.
  spine,     ///< ID-N.localhost: the files of rendition N, from the container's root.
  embedded,  ///< ID-N-embedded.localhost: the same, for the documents in a book's own iframes.
};

/// The origin that a request was made to, and its siblings.
class Origins {
 public:
  /// No value for a Host header that is not one of ours, as that of a rebound DNS name is not.
  static std::optional<Origins> of(std::string_view host, std::string_view book_id);

  [[nodiscard]] Realm realm() const { return realm_; }
  /// Not of Realm::page.
  [[nodiscard]] std::size_t rendition() const { return rendition_; }

  /// These have no final '/'.
  [[nodiscard]] std::string own() const { return "http://" + name_ + port_; }
  [[nodiscard]] std::string of_book(Realm realm, std::size_t rendition) const;

  /// The headers that confine whatever this origin serves.
  [[nodiscard]] Fields confinement(bool allow_remote) const;

 private:
  [[nodiscard]] std::string page_policy(bool allow_remote) const;
  [[nodiscard]] std::string book_policy(bool allow_remote) const;

  Realm realm_ = Realm::page;
  std::size_t rendition_ = 0;
  std::string book_id_;
  std::string name_;
  std::string port_;  ///< With its ':'. It is the client's, which may have been forwarded.
};

}  // namespace octavo::serve
