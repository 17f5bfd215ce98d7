<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-maoa-project">
    <comment>MAOA Planner project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.maoa.planner"/>
    <glob pattern="*.maoa"/>
  </mime-type>
</mime-info>
