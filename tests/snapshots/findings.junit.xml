<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="octavo check">
  <testsuite name="book.epub" tests="1" failures="1" errors="0">
    <testcase classname="book.epub" name="RSC-005 made-up"><failure type="RSC-005" message="bad {x}">book.epub/EPUB/c 1.xhtml:7:3: error: bad {x}
book.epub/EPUB/c 1.xhtml:7:3: error: bad {x}
</failure></testcase>
  </testsuite>
  <testsuite name="fine.epub" tests="1" failures="0" errors="0">
    <testcase classname="fine.epub" name="OPF-053 mild"><system-out>fine.epub: warning: 
</system-out></testcase>
  </testsuite>
  <testsuite name="gone.epub" tests="1" failures="0" errors="1">
    <testcase classname="gone.epub" name="readable"><error message="no such file"/></testcase>
  </testsuite>
  <testsuite name="book.epub" tests="1" failures="1" errors="0">
    <testcase classname="book.epub" name="RSC-005 made-up"><failure type="RSC-005" message="bad &lt;&amp;&quot;&gt;">book.epub/EPUB/c 1.xhtml:7:3: error: bad &lt;&amp;&quot;&gt;
book.epub/EPUB/c 1.xhtml:7:3: error: bad &lt;&amp;&quot;&gt;
book.epub/EPUB/c 1.xhtml:7:3: error: bad &lt;&amp;&quot;&gt;
book.epub/EPUB/c 1.xhtml:7:3: error: bad &lt;&amp;&quot;&gt;
book.epub/EPUB/c 1.xhtml:7:3: error: bad &lt;&amp;&quot;&gt;
</failure></testcase>
  </testsuite>
  <testsuite name="clean.epub" tests="1" failures="0" errors="0">
    <testcase classname="clean.epub" name="valid"></testcase>
  </testsuite>
</testsuites>
