#include "publication/overlay.hpp"

#include <chrono>

#include <gtest/gtest.h>

namespace octavo::smil {
namespace {

TEST(OverlayModel, KeepsWhatIsWritten) {
  const auto document = xml::Document::parse(
      R"(<smil xmlns="http://www.w3.org/ns/SMIL" xmlns:e="http://www.idpf.org/2007/ops"><body>
      <seq e:textref="../c.xhtml#s" e:type="aside"><par id="p"><text src="../c.xhtml#t"/>
      <audio src="a%201.mp3" clipBegin="1.5s" clipEnd="soon"/></par></seq><par/></body></smil>)",
      {});
  const Overlay overlay = read_overlay(document, "EPUB/smil/c.smil");

  EXPECT_EQ(overlay.body.children.at(0).types, "aside");
  EXPECT_EQ(overlay.body.children.at(0).text.value().target.fragment, "s");
  const auto pars = overlay.pars();
  ASSERT_EQ(pars.size(), 2U);
  EXPECT_EQ(pars[0]->id, "p");
  EXPECT_EQ(pars[0]->text.value().target.path, "EPUB/c.xhtml");
  EXPECT_EQ(pars[0]->audio.value().target.path, "EPUB/smil/a 1.mp3");
  EXPECT_EQ(pars[0]->audio.value().begin, std::chrono::milliseconds(1500));
  EXPECT_FALSE(pars[0]->audio.value().end || pars[1]->text || pars[1]->audio);
}

TEST(OverlayModel, IsEmptyWithoutABody) { EXPECT_TRUE(read_overlay({}, "a.smil").pars().empty()); }

}  // namespace
}  // namespace octavo::smil
