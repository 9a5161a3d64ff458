#include <algorithm>
#include <array>
#include <vector>

#include "check/catalogue/collections.hpp"
#include "check/package/dictionaries.hpp"
#include "check/package/package.hpp"

// Which extension specification a package follows, and the metadata that each asks for.
namespace octavo::checker {
namespace {

const opf::Meta* find_dc_type(const opf::Package& package, std::string_view type) {
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.is_dc("type") && equals_ignoring_case(meta.value, type)) return &meta;
  }
  return nullptr;
}

void check_edupub_metadata(const opf::Package& package, const Findings& findings) {
  const opf::Metadata& metadata = package.metadata;
  std::vector<std::string_view> features;
  for (const opf::Meta& meta : metadata.entries) {
    if (meta.is_property("schema:accessibilityFeature")) features.push_back(meta.value);
  }
  if (features.empty() || is_one_of("none", features)) {
    findings.add(rule::edupub_without_accessibility_feature, metadata.span);
  }
  const opf::Meta* edition = find_dc_type(package, "teacher-edition");
  if (edition != nullptr && metadata.dc("source").empty()) {
    findings.add(rule::derived_edition_without_source, edition->span, DerivedEdition::for_teachers);
  }
}

void check_preview_metadata(const opf::Package& package, const Findings& findings) {
  const auto sources = package.metadata.dc("source");
  if (sources.empty())
    findings.add(rule::derived_edition_without_source, package.metadata.span,
                 DerivedEdition::preview);
  const opf::Meta* identifier = package.unique_identifier();
  for (const opf::Meta* source : sources) {
    if (identifier != nullptr && source->value == identifier->value) {
      findings.add(rule::preview_is_its_own_source, source->span, source->value);
    }
  }
}

struct ProfileOfType {
  std::string_view type;
  Profile profile;
  void (*check)(const opf::Package&,
                const Findings&);  ///< Null if the package need not say anything.
};

/// Of several types, the first here decides.
constexpr auto profiles_of_types = std::to_array<ProfileOfType>({
    {"dictionary", Profile::dictionary, check_dictionary_package},
    {"edupub", Profile::edupub, check_edupub_metadata},
    {"index", Profile::index, nullptr},
    {"preview", Profile::preview, check_preview_metadata},
});

}  // namespace

Profile choose_profile(const opf::Package& package, Profile asked, const Findings& findings) {
  if (package.version == EpubVersion::epub2) {
    if (asked != Profile::none) findings.add(rule::profile_ignored_in_epub2, nowhere);
    return Profile::none;
  }
  for (const ProfileOfType& known : profiles_of_types) {
    if (const opf::Meta* type = find_dc_type(package, known.type)) {
      if (known.profile != asked) findings.add(rule::profile_from_type, type->span, known.type);
      return known.profile;
    }
  }
  return asked;
}

void check_profile_metadata(const RenditionContext& rendition) {
  const opf::Package& package = rendition.package;
  for (const auto& [type, profile, check] : profiles_of_types) {
    const bool typed = rendition.book != nullptr && find_dc_type(package, type) != nullptr;
    if (check == nullptr || (profile != rendition.profile && !typed)) continue;
    if (std::ranges::count(package.metadata.dc("type"), type, &opf::Meta::value) == 0) {
      rendition.findings.add(rule::profile_type_missing, package.metadata.span, type);
    }
    check(package, rendition.findings);
  }
}

}  // namespace octavo::checker
