// How the details of these rules read.
#include "check/catalogue/style.hpp"

namespace octavo::checker {

std::string words_for(CssFeature feature) {
  using enum CssFeature;
  switch (feature) {
    case nesting:
      return "nested rules; write each rule on its own, with its whole selector";
    case comment:
      return "a comment that touches a selector or stands in url(); move it before the rule";
    case attribute_flag:
      return "the flags i and s of an attribute selector; write a selector for each spelling";
    case pseudo_class_argument:
      return "this argument of a pseudo-class; write a selector for each item of a list, or select "
             "by a class";
    case column_combinator:
      return "the column combinator; give the cells a class";
    case plus_after_u:
      return "\"u+\" in a selector; put spaces around the \"+\"";
    case token_in_value:
      return "this token in a value; put the value in quotes, or write out the declarations that "
             "it stands for";
    case token_in_prelude:
      return "this token in the condition of an at-rule; test for something simpler";
    case margin_box:
      return "declarations and margin boxes in one @page; give each sort a rule of its own";
    case leading_statement:
      return "an at-rule without a block at the start of another; move it out, or after a rule";
  }
  return {};
}

std::string words_for(CssPlace place) {
  using enum CssPlace;
  switch (place) {
    case attribute:
      return "in a style attribute";
    case block:
      return "in a block";
    case value:
      return "in this value";
    case prelude:
      return "in the head of an at-rule";
    case among_rules:
      return "among rules";
    case among_declarations:
      return "among declarations";
  }
  return {};
}

}  // namespace octavo::checker
