<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-maoa-project">
    <comment>MAOA Planner project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.maoa.planner"/>
    <glob pattern="*.maoa"/>
  </mime-type>
  <mime-type type="application/x-primavera-xer">
    <comment>Primavera P6 export</comment>
    <sub-class-of type="text/plain"/>
    <magic><match type="string" offset="0" value="ERMHDR\t"/></magic>
    <glob pattern="*.xer"/>
  </mime-type>
  <mime-type type="application/vnd.ms-project">
    <comment>Microsoft Project plan</comment>
    <sub-class-of type="application/x-ole-storage"/>
    <glob pattern="*.mpp"/>
  </mime-type>
  <!-- A glob for *.xml would make every other XML file a plan too. -->
  <mime-type type="application/x-primavera-p6+xml">
    <comment>Primavera P6 XML export</comment>
    <sub-class-of type="application/xml"/>
    <magic priority="80"><match type="string" offset="0:256" value="&lt;APIBusinessObjects"/></magic>
    <glob pattern="*.pmxml"/>
  </mime-type>
</mime-info>
