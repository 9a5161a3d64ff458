<?xml version="1.0" encoding="UTF-8"?>
<jhove xmlns="http://schema.openpreservation.org/ois/xml/ns/jhove" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" date="2025-09-01" name="epubcheck" release="5.3.0" xsi:schemaLocation="http://schema.openpreservation.org/ois/xml/ns/jhove https://schema.openpreservation.org/ois/xml/xsd/jhove/jhove.xsd">
   <date>NOW</date>
   <repInfo uri="book.epub">
      <created>2024-01-01T00:00:00Z</created>
      <lastModified>2024-01-01T00:00:00Z</lastModified>
      <format>application/epub+zip</format>
      <version>3.3</version>
      <status>Not well-formed</status>
      <messages>
         <message id="RSC-005" severity="error">RSC-005, ERROR, [bad &lt;b&gt;], EPUB/c1.xhtml (5-9)</message>
         <message id="RSC-005" severity="error">RSC-005, ERROR, [bad &lt;b&gt;], EPUB/c1.xhtml (5-9)</message>
         <message id="OPF-053" severity="warning">OPF-053, WARN, [odd], EPUB/package.opf</message>
      </messages>
      <mimeType>application/epub+zip</mimeType>
      <properties>
         <property>
            <name>FileName</name>
            <values arity="Scalar" type="String">
               <value>book.epub</value>
            </values>
         </property>
         <property>
            <name>CharacterCount</name>
            <values arity="Scalar" type="Long">
               <value>30</value>
            </values>
         </property>
         <property>
            <name>Language</name>
            <values arity="Scalar" type="String">
               <value>en</value>
            </values>
         </property>
         <property>
            <name>Info</name>
            <values arity="List" type="Property">
               <property>
                  <name>Identifier</name>
                  <values arity="Scalar" type="String">
                     <value>urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2</value>
                  </values>
               </property>
               <property>
                  <name>CreationDate</name>
                  <values arity="Scalar" type="Date">
                     <value>2024-01-01T00:00:00Z</value>
                  </values>
               </property>
               <property>
                  <name>ModDate</name>
                  <values arity="Scalar" type="Date">
                     <value>2024-01-01T00:00:00Z</value>
                  </values>
               </property>
               <property>
                  <name>Title</name>
                  <values arity="Scalar" type="String">
                     <value>Minimal</value>
                  </values>
               </property>
               <property>
                  <name>Creator</name>
                  <values arity="Scalar" type="String">
                     <value>Ann &amp; Bo</value>
                  </values>
               </property>
            </values>
         </property>
         <property>
            <name>References</name>
            <values arity="List" type="Property">
               <property>
                  <name>Reference</name>
                  <values arity="Scalar" type="String">
                     <value>https://example.org/</value>
                  </values>
               </property>
            </values>
         </property>
         <property>
            <name>MediaTypes</name>
            <values arity="Array" type="String">
               <value>application/xhtml+xml</value>
               <value>image/png</value>
            </values>
         </property>
      </properties>
   </repInfo>
</jhove>
