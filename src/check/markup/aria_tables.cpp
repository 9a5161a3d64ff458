#include "check/markup/aria_tables.hpp"

namespace octavo::checker::markup {
namespace {

constexpr AriaRoles aria_role_rows[] = {
    {"doc-abstract doc-acknowledgments doc-afterword doc-appendix doc-backlink doc-biblioentry "
     "doc-bibliography doc-biblioref doc-chapter doc-colophon doc-conclusion doc-cover doc-credit "
     "doc-credits doc-dedication doc-endnote doc-endnotes doc-epigraph doc-epilogue doc-errata "
     "doc-example doc-footnote doc-foreword doc-glossary doc-glossref doc-index doc-introduction "
     "doc-noteref doc-notice doc-pagebreak doc-pagelist doc-part doc-preface doc-prologue "
     "doc-pullquote doc-qna doc-subtitle doc-tip doc-toc graphics-document graphics-object "
     "graphics-symbol none presentation",
     ""},
    {"alert application article banner complementary contentinfo definition directory document "
     "feed figure form img link list log main marquee math navigation note region status tabpanel "
     "term timer tooltip",
     "expanded"},
    {"alertdialog dialog", "expanded modal"},
    {"heading", "expanded level"},
    {"listitem", "expanded level posinset setsize"},
    {"search separator", "expanded orientation"},
    {"group rowgroup", "activedescendant expanded"},

    {"table", "colcount rowcount"},
    {"grid", "activedescendant colcount expanded level multiselectable readonly rowcount"},
    {"treegrid",
     "activedescendant colcount expanded level multiselectable orientation readonly required "
     "rowcount"},
    {"row", "activedescendant colindex expanded level rowindex selected"},
    {"cell", "colindex colspan rowindex rowspan"},
    {"gridcell", "colindex colspan expanded level readonly required rowindex rowspan selected"},
    {"columnheader rowheader", "colspan expanded readonly required rowindex rowspan selected sort"},

    {"button", "expanded pressed"},
    {"checkbox menuitemcheckbox switch", "checked", "checked"},
    {"radio menuitemradio", "checked posinset selected setsize", "checked"},
    {"radiogroup", "activedescendant expanded orientation required"},
    {"combobox", "activedescendant autocomplete expanded orientation readonly required",
     "expanded"},
    {"listbox tree", "activedescendant expanded multiselectable orientation required"},
    {"option", "checked posinset selected setsize"},
    {"treeitem", "checked expanded level posinset selected setsize"},
    {"menu menubar toolbar", "activedescendant expanded orientation"},
    {"menuitem", "expanded posinset setsize"},
    {"tablist", "activedescendant expanded level multiselectable orientation"},
    {"tab", "expanded posinset selected setsize"},
    {"searchbox textbox", "activedescendant autocomplete multiline readonly required"},
    {"progressbar", "valuemax valuemin valuenow valuetext"},
    {"scrollbar", "orientation valuemax valuemin valuenow valuetext",
     "orientation valuemax valuemin valuenow"},
    {"slider", "orientation valuemax valuemin valuenow valuetext", "valuemax valuemin valuenow"},
    {"spinbutton", "required valuemax valuemin valuenow valuetext", "valuemax valuemin valuenow"},
};

constexpr AriaHosts aria_host_rows[] = {
    {"html head title base style script template col colgroup caption picture source track param "
     "map meta label legend datalist input.hidden input.color",
     "", ""},
    {"body", "application document none presentation", "expanded"},
    {"link", "link menuitem none presentation", ""},
    {"meta.property", "menuitem none presentation", ""},

    {"section",
     "alert alertdialog application banner complementary contentinfo dialog doc-abstract "
     "doc-acknowledgments doc-afterword doc-appendix doc-bibliography doc-chapter doc-colophon "
     "doc-conclusion doc-credit doc-credits doc-dedication doc-endnotes doc-epigraph doc-epilogue "
     "doc-errata doc-example doc-foreword doc-glossary doc-index doc-introduction doc-notice "
     "doc-pagelist doc-part doc-preface doc-prologue doc-pullquote doc-qna doc-toc document feed "
     "group log main marquee navigation none note presentation region search status tabpanel",
     "expanded"},
    {"article", "application article document feed main none presentation region", "expanded"},
    {"aside",
     "complementary doc-dedication doc-example doc-footnote doc-glossary doc-pullquote doc-tip "
     "feed none note presentation region search",
     "expanded"},
    {"nav", "doc-index doc-pagelist doc-toc menu menubar navigation none presentation tablist",
     "expanded"},
    {"header", "banner doc-footnote group none presentation", "expanded"},
    {"footer", "contentinfo doc-footnote group none presentation", "expanded"},
    {"main", "main", "expanded"},
    {"search", "form group none presentation region search", "expanded"},
    {"h1 h2 h3 h4 h5 h6", "doc-subtitle heading none presentation tab", "expanded level"},
    {"hr", "doc-pagebreak none presentation separator",
     "orientation valuemax valuemin valuenow valuetext"},
    {"ul ol menu",
     "directory group list listbox menu menubar none presentation radiogroup tablist toolbar tree",
     "expanded"},
    {"li",
     "doc-biblioentry doc-endnote listitem menuitem menuitemcheckbox menuitemradio none option "
     "presentation radio separator tab treeitem",
     "expanded level posinset setsize"},
    {"li.menu",
     "listitem menuitem menuitemcheckbox menuitemradio none option presentation tab treeitem", ""},
    {"dl", "group list none presentation", ""},
    {"dt", "listitem term", "expanded"},
    {"dd", "definition", "expanded"},
    {"figcaption", "group none presentation", ""},
    {"figure output thead tbody tfoot", "*", "expanded"},
    {"details optgroup", "group", "expanded"},
    {"dialog", "alertdialog", "expanded"},
    {"br wbr", "none presentation", ""},
    {"a.link",
     "button checkbox doc-backlink doc-biblioref doc-glossref doc-noteref link menuitem "
     "menuitemcheckbox menuitemradio option radio switch tab treeitem",
     "expanded"},

    {"table", "*", "colcount rowcount"},
    {"tr", "*", "expanded level selected"},
    {"td", "*", "colspan rowindex rowspan"},
    {"th", "*", "colindex colspan expanded readonly required rowindex rowspan selected sort"},

    {"img",
     "button checkbox doc-cover img link math menuitem menuitemcheckbox menuitemradio none option "
     "presentation progressbar radio scrollbar separator slider switch tab treeitem",
     "expanded"},
    {"area", "button link", ""},
    {"audio video", "application", ""},
    {"iframe embed", "application document img none presentation", ""},
    {"object", "application document img", ""},

    {"form", "form none presentation search", "expanded"},
    {"fieldset", "group none presentation radiogroup", "expanded"},
    {"button input.button",
     "button checkbox combobox link menuitem menuitemcheckbox menuitemradio option radio switch "
     "tab",
     "expanded pressed"},
    {"button.button",
     "button checkbox link menuitem menuitemcheckbox menuitemradio option radio switch tab",
     "expanded pressed"},
    {"button.submit",
     "button checkbox combobox link menuitem menuitemcheckbox menuitemradio option radio tab",
     "expanded pressed"},
    {"button.reset",
     "button checkbox link menuitem menuitemcheckbox menuitemradio option radio switch",
     "expanded pressed"},
    {"summary input.submit input.reset", "button", "expanded pressed"},
    {"select", "combobox listbox menu", "autocomplete expanded multiselectable readonly required"},
    {"option", "option", "checked posinset selected setsize"},
    {"progress", "progressbar", "valuemax valuemin valuenow valuetext"},
    {"meter", "", "valuemax valuemin"},
    {"textarea", "textbox", "autocomplete multiline readonly required"},
    {"input.text", "combobox searchbox spinbutton textbox",
     "autocomplete multiline readonly required"},
    {"input.search", "searchbox", "autocomplete multiline readonly required"},
    {"input.tel input.url input.email", "combobox textbox",
     "autocomplete multiline readonly required"},
    {"input.password input.file", "", "required"},
    {"input.date input.month input.week input.time input.datetime-local", "",
     "required valuemax valuemin"},
    {"input.number", "spinbutton", "required valuemax valuemin valuenow valuetext"},
    {"input.range", "slider", "orientation valuemax valuemin valuenow valuetext"},
    {"input.checkbox", "button checkbox menuitemcheckbox option switch", "checked required"},
    {"input.radio", "menuitemradio radio", "checked posinset required selected setsize"},
    {"input.image", "button link menuitem menuitemcheckbox menuitemradio radio switch",
     "expanded pressed"},
};

constexpr AriaRoles newer_aria_role_rows[] = {
    {"blockquote caption code deletion doc-pagefooter doc-pageheader emphasis insertion paragraph "
     "strong subscript superscript time",
     ""},
    {"image", "expanded"},
    {"heading", "expanded level", "level"},
    {"separator", "expanded orientation valuemax valuemin valuenow valuetext"},
    {"meter", "valuemax valuemin valuenow valuetext", "valuenow"},
    {"scrollbar slider", "orientation valuemax valuemin valuenow valuetext", "valuenow"},
    {"spinbutton", "required valuemax valuemin valuenow valuetext"},
};

constexpr AriaHosts newer_aria_host_rows[] = {
    {"label", "*", ""},
    {"summary", "*", "expanded pressed"},
    {"li li.menu", "*", "expanded level posinset setsize"},
    {"dt", "doc-biblioentry doc-endnote listitem term", "expanded"},
    {"dialog", "alertdialog dialog", "expanded"},
    {"button button.button button.submit button.reset input.button input.submit input.reset "
     "input.image",
     "button checkbox combobox gridcell link menuitem menuitemcheckbox menuitemradio option radio "
     "separator slider switch tab treeitem",
     "expanded pressed"},
};

}  // namespace

constexpr std::span<const AriaRoles> aria_roles = aria_role_rows;
constexpr std::span<const AriaHosts> aria_hosts = aria_host_rows;
constexpr std::span<const AriaRoles> newer_aria_roles = newer_aria_role_rows;
constexpr std::span<const AriaHosts> newer_aria_hosts = newer_aria_host_rows;
constexpr std::string_view aria_role_states =
    "activedescendant autocomplete checked colcount colindex colspan expanded level modal "
    "multiline multiselectable orientation posinset pressed readonly required rowcount rowindex "
    "rowspan selected setsize sort valuemax valuemin valuenow valuetext";

}  // namespace octavo::checker::markup
