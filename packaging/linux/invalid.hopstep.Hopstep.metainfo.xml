<?xml version="1.0" encoding="UTF-8"?>
<!-- The id must be a reversed domain. Hopstep has none, so it uses the reserved one. -->
<component type="desktop-application">
  <id>invalid.hopstep.Hopstep</id>
  <name>Hopstep</name>
  <summary>See how routers find paths, one step at a time</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Hopstep teaches routing in the notation of Kurose and Ross. Draw a network or open a file, and step through
      Dijkstra's algorithm, distance vector, link state, BGP, a central controller or load-dependent routing.
    </p>
    <p>
      Every number shows the formula that it came from. Tables and pictures can be copied or saved for slides,
      homework and worksheets.
    </p>
  </description>
  <launchable type="desktop-id">hopstep.desktop</launchable>
  <provides>
    <binary>hopstep</binary>
    <mediatype>application/x-hopstep</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
