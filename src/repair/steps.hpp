#pragma once

#include "repair/mending.hpp"

// One function for each checker::Remedy. Each notes what it changes, and changes only what has one
// safe repair. One that throws Error, or causes a new error, is undone as a whole.
namespace octavo::edit {

// readability.cpp
void mend_container_xml(Mending& mending);
void mend_syntax(Mending& mending);
void mend_prologs(Mending& mending);
void mend_style_encodings(Mending& mending);

// ids.cpp
void mend_ids(Mending& mending);

// manifest.cpp
void mend_manifest(Mending& mending);
void mend_media_types(Mending& mending);
void list_unlisted_files(Mending& mending);
void mend_properties(Mending& mending);

// spine.cpp
void mend_spine(Mending& mending);

// navigation.cpp
void mend_navigation(Mending& mending);

// metadata.cpp
void mend_metadata(Mending& mending);
void mend_dialect(Mending& mending);

// cover_declaration.cpp
void mend_cover(Mending& mending);

// links.cpp
void mend_links(Mending& mending);

// ncx.cpp
void mend_ncx(Mending& mending);

// attributes.cpp
void mend_attributes(Mending& mending);
void mend_presentation(Mending& mending);

// pages.cpp
void mend_titles(Mending& mending);
void wrap_loose_text(Mending& mending);
void mend_directions(Mending& mending);

}  // namespace octavo::edit
