#include "check/package/grammars.hpp"

#include "check/catalogue/datatypes.hpp"
#include "syntax/media_type.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

// EPUB 3.3 §5.
constexpr grammar::Element package3_rows[] = {
    {"package", "+version=3.0 +unique-identifier=<ncname> prefix %text",
     "metadata, manifest, spine, guide?, bindings?, collection*"},

    {"metadata", "%metadata",
     "dc:identifier+ & dc:title+ & dc:language+ & dc:date? & (%optional-dc | meta | meta.legacy | "
     "link)*"},
    {"dc:identifier dc:language dc:date dc:type dc:format", "%id", "=<nonblank>"},
    {"dc:title dc:contributor dc:coverage dc:creator dc:description dc:publisher dc:relation "
     "dc:rights dc:source dc:subject",
     "%text", "=<nonblank>"},
    {"meta", "+property=<nmtoken> refines=<uri> scheme=<nmtoken> %text", "=<nonblank>"},
    {"meta.legacy", "+name +content", ""},
    {"link",
     "+href=<uri> +rel=%words %id media-type=<media-type> properties=%words refines=<uri> "
     "hreflang=%language",
     ""},

    {"manifest", "%id", "item+"},
    {"item",
     "+id=<ncname> +href=<uri> +media-type=<media-type> fallback=<ncname> media-overlay=<ncname> "
     "properties=%words",
     ""},

    {"spine", "%id toc=<ncname> page-progression-direction=ltr|rtl|default", "itemref+"},
    {"itemref", "+idref=<ncname> %id linear=yes|no properties=%words", ""},

    {"guide", "", "reference+"},
    {"reference", "+href=<uri> +type title", ""},
    {"bindings", "", "mediaType+"},
    {"mediaType", "+media-type=<media-type> +handler=<ncname>", ""},

    {"collection", "+role %text",
     "metadata.collection?, (collection+ | (collection*, link.collection+))"},
    {"metadata.collection", "%text",
     "(dc:identifier | dc:title | dc:language | dc:date | %optional-dc | meta | link)*"},
    {"link.collection", "+href=<uri> %id rel=%words media-type=<media-type>", ""},
};

constexpr grammar::Group package_groups[] = {
    {"id", "id=<ncname>"},
    {"language", "<language>|''"},
    {"text", "%id dir=ltr|rtl|auto xml:lang=%language"},
    {"metadata", "%text"},
    {"words", "(<nmtoken>)+"},
    {"optional-dc",
     "dc:contributor | dc:coverage | dc:creator | dc:description | dc:format | "
     "dc:publisher | dc:relation | dc:rights | dc:source | dc:subject | dc:type"},
};

// EPUB 3.4 takes the attributes off the metadata of the package.
constexpr grammar::Group package34_groups[] = {{"metadata", ""}};

constexpr grammar::Datatype package_datatypes[] = {
    {"media-type", described::media_type, starts_like_media_type}};

// OPF 2.0.1 §2. `other:type` stands for xsi:type.
constexpr grammar::Element package2_rows[] = {
    {"package", "+version=2.0 +unique-identifier=<ncname> %id",
     "metadata, manifest, spine, tours?, guide?"},

    {"metadata", "%id", "(dc-metadata, x-metadata?) | (%dublin-core & (meta | extension)*)"},
    {"dc-metadata", "%id", "%dublin-core"},
    {"x-metadata", "%id", "(meta | extension)*"},
    {"dc:identifier", "%id opf:scheme other:type", "=<nonblank>"},
    {"dc:language dc:type dc:format", "%id other:type", "#text"},
    {"dc:date", "%id opf:event other:type", "#text"},
    {"dc:creator dc:contributor", "%id xml:lang opf:role opf:file-as", "#text"},
    {"dc:title dc:coverage dc:description dc:publisher dc:relation dc:rights dc:source dc:subject",
     "%id xml:lang", "#text"},
    {"meta", "+name +content %id scheme xml:lang", ""},
    {"extension", "*", "(#text | extension)*", "*!opf!oeb!dc"},

    {"manifest", "%id", "(item | item.island)+"},
    {"item", "%item", ""},
    {"item.island", "%item +required-namespace required-modules", ""},
    {"spine", "+toc=<ncname> %id", "itemref+"},
    {"itemref", "+idref=<ncname> %id linear=yes|no", ""},

    {"tours", "%id", "tour+"},
    {"tour", "+title %id", "site+"},
    {"site", "+title +href=<uri> %id", ""},
    {"guide", "%id", "reference+"},
    {"reference", "+type +href=<uri> title %id", ""},
};

constexpr grammar::Group package2_groups[] = {
    {"dublin-core", "dc:identifier+ & dc:title+ & dc:language+ & (dc:date | %optional-dc)*"},
    {"item", "+id=<ncname> +href=<uri> +media-type fallback=<ncname> fallback-style=<ncname>"},
};

// OEBPS 1.2 §2.
constexpr grammar::Element oeb_package_rows[] = {
    {"package", "+unique-identifier=<ncname> %id", "metadata, manifest, spine, tours?, guide?"},
    {"metadata", "%id", "dc-metadata, x-metadata?"},
    {"dc-metadata", "%id",
     "dc:Identifier+ & dc:Title+ & dc:Language+ & (dc:Contributor | dc:Coverage | dc:Creator | "
     "dc:Date | dc:Description | dc:Format | dc:Publisher | dc:Relation | dc:Rights | dc:Source | "
     "dc:Subject | dc:Type)*"},
    {"dc:Identifier", "%id scheme", "#text"},
    {"dc:Language dc:Type dc:Format", "%id", "#text"},
    {"dc:Date", "%id event", "#text"},
    {"dc:Creator dc:Contributor", "%id xml:lang role file-as", "#text"},
    {"dc:Title dc:Coverage dc:Description dc:Publisher dc:Relation dc:Rights dc:Source dc:Subject",
     "%id xml:lang", "#text"},
    {"x-metadata", "%id", "meta*"},
    {"meta", "+name +content %id scheme", ""},
    {"manifest", "%id", "item+"},
    {"item", "%item -fallback-style", ""},
    {"spine", "%id", "itemref+"},
    {"itemref", "+idref=<ncname> %id linear=yes|no", ""},
    {"tours", "%id", "tour+"},
    {"tour", "+title %id", "site+"},
    {"site", "+title +href=<uri> %id", ""},
    {"guide", "%id", "reference+"},
    {"reference", "+type +href=<uri> title %id", ""},
};

}  // namespace

const grammar::Grammar& package_grammar(EpubVersion version, Spec spec) {
  if (version == EpubVersion::epub2) {
    static const grammar::Grammar epub2("package | oeb:package",
                                        {{Ns::opf, package2_rows, package_groups},
                                         {Ns::opf, {}, package2_groups},
                                         {Ns::oeb, oeb_package_rows}});
    return epub2;
  }
  if (spec == Spec::epub34) {
    static const grammar::Grammar epub34(
        "package", {{Ns::opf, package3_rows, package_groups, package_datatypes},
                    {Ns::opf, {}, package34_groups}});
    return epub34;
  }
  static const grammar::Grammar epub3(
      "package", {{Ns::opf, package3_rows, package_groups, package_datatypes}});
  return epub3;
}

}  // namespace octavo::checker
