<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/">
    <file>lessons/coherence.lesson</file>
    <file>lessons/first-emission.lesson</file>
    <file>lessons/glossary.lesson</file>
    <file>lessons/jets.lesson</file>
    <file>lessons/lund-plane.lesson</file>
    <file>lessons/matching.lesson</file>
    <file>lessons/nll.lesson</file>
    <file>lessons/recoil.lesson</file>
    <file>lessons/sectors.lesson</file>
    <file>lessons/sudakov.lesson</file>
  </gresource>
</gresources>
