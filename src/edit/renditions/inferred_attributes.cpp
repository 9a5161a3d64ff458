#include "edit/renditions/inferred_attributes.hpp"

#include <algorithm>
#include <string>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "check/catalogue/renditions.hpp"
#include "check/oddities/rendition_values.hpp"
#include "edit/renditions/written_language.hpp"
#include "octavo/names.hpp"
#include "renditions/attributes.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::edit {
namespace {

bool may_be_written(const renditions::Attribute& attribute, std::string_view value) {
  return checker::oddities::is_rendition_value_to_epubcheck(attribute, value) &&
         (attribute.value != &RenditionAttributes::language || is_language_tag(value));
}

/// A mode that is enough on its own is a primary one. Failing those, all that the book uses are.
std::string primary_access_modes(const Accessibility& accessibility) {
  std::vector<std::string> stated;
  for (const std::vector<std::string>& modes : accessibility.sufficient_access_modes) {
    if (modes.size() == 1) stated.push_back(modes.front());
  }
  if (stated.empty()) stated = accessibility.access_modes;
  std::vector<std::string_view> known;
  for (const std::string_view mode : renditions::access_modes) {
    if (std::ranges::count(stated, mode) > 0) known.push_back(mode);
  }
  return join(known, " ");
}

RenditionAttributes implied_attributes(const Publication& rendition) {
  const Metadata& metadata = rendition.metadata();
  return {.label = metadata.title,
          .language = written_language(rendition),
          .layout = std::string(to_string(rendition.presentation().layout)),
          .access_mode = primary_access_modes(metadata.accessibility)};
}

std::vector<RenditionAttributes> distinguishing_attributes(std::span<const Publication> books) {
  std::vector<RenditionAttributes> all;
  for (const Publication& book : books) all.push_back(implied_attributes(book));
  for (const renditions::Attribute& attribute : renditions::attributes) {
    const bool differs = std::ranges::any_of(all, [&](const RenditionAttributes& one) {
      return !equals_ignoring_case(one.*attribute.value, all.front().*attribute.value);
    });
    for (RenditionAttributes& one : all) {
      std::string& value = one.*attribute.value;
      if ((attribute.is_condition() && !differs) || !may_be_written(attribute, value))
        value.clear();
    }
  }
  return all;
}

/// The title, and if another rendition has that too, what tells this one apart.
std::string label_among(std::span<const RenditionAttributes> all, std::size_t index) {
  const RenditionAttributes& own = all[index];
  if (!own.label.empty() && std::ranges::count(all, own.label, &RenditionAttributes::label) == 1) {
    return own.label;
  }
  std::vector<std::string> marks{own.language, own.layout, own.access_mode};
  std::erase(marks, "");
  if (marks.empty()) marks.push_back(std::to_string(index + 1));
  return std::string(trim(fmt::format("{} ({})", own.label, join(marks, ", "))));
}

const renditions::Attribute& attribute_set_by(const RenditionSetting& setting) {
  const renditions::Attribute* attribute = renditions::attribute_named(setting.name);
  if (attribute == nullptr) {
    fail(ErrorCode::invalid_argument, "\"{}\" is no attribute of a rendition; there are: {}",
         setting.name, join(words(renditions::attribute_names()), ", "));
  }
  return *attribute;
}

}  // namespace

void require_valid(const RenditionSetting& setting) {
  const renditions::Attribute& attribute = attribute_set_by(setting);
  if (!setting.value.empty() && !may_be_written(attribute, setting.value)) {
    fail(ErrorCode::invalid_argument, "\"{}\" is no value for {}: expected {}", setting.value,
         setting.name, words_for(checker::RenditionValue{attribute.name}));
  }
}

void complete_attributes(std::span<RenditionInfo> rootfiles,
                         std::span<const Publication> renditions,
                         std::span<const RenditionSetting> settings) {
  const std::vector<RenditionAttributes> implied = distinguishing_attributes(renditions);
  for (std::size_t index = 0; index < rootfiles.size(); ++index) {
    RenditionAttributes& own = rootfiles[index].attributes;
    if (own.label.empty()) own.label = label_among(implied, index);
    for (const renditions::Attribute& attribute : renditions::attributes) {
      if ((own.*attribute.value).empty()) own.*attribute.value = implied[index].*attribute.value;
    }
  }
  for (const RenditionSetting& setting : settings) {
    if (setting.rendition < 1 || setting.rendition > rootfiles.size()) {
      fail(ErrorCode::invalid_argument, "there is no rendition {} to set {} of; there are 1 to {}",
           setting.rendition, setting.name, rootfiles.size());
    }
    rootfiles[setting.rendition - 1].attributes.*attribute_set_by(setting).value = setting.value;
  }
}

}  // namespace octavo::edit
