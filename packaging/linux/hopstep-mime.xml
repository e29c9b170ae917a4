<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-hopstep">
    <comment>Hopstep scenario</comment>
    <comment xml:lang="ko">Hopstep 시나리오</comment>
    <sub-class-of type="application/json"/>
    <icon name="hopstep"/>
    <glob pattern="*.hopstep"/>
  </mime-type>
</mime-info>
