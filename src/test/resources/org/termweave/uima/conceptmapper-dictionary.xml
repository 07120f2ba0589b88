<?xml version="1.0" encoding="UTF-8"?>
<synonym>
  <token canonical="Renal Insufficiency" code="51437" SemClass="Disorder">
    <variant base="renal failure"/>
    <variant base="kidney failure"/>
  </token>
  <token canonical="Blood Vessels" code="1808" SemClass="Anatomy">
    <variant base="blood vessel"/>
  </token>
</synonym>
