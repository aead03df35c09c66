<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cutscope">
    <comment>Cutscope saved work</comment>
    <sub-class-of type="application/json"/>
    <icon name="cutscope"/>
    <glob pattern="*.cutscope"/>
  </mime-type>
  <mime-type type="text/x-pqe">
    <comment>Partial quantifier elimination problem</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.pqe"/>
  </mime-type>
</mime-info>
