<?xml version="1.0" encoding="UTF-8"?>
<add allowDups="true">
  <doc>
    <field name="title">Why is my sourdough loaf dense?</field>
    <field name="paragraph"><![CDATA[<p>A dense loaf has usually not fermented for long enough. Let the dough rise until it is half as big again and wobbles when you shake the bowl.</p><p>Check the starter too: a sourdough starter that is ready doubles within eight hours of a feed.</p>]]></field>
  </doc>
  <doc>
    <field name="title">How should I store fresh bread?</field>
    <field name="paragraph"><![CDATA[<p>Keep it at room temperature, cut side down, in paper or a cloth. A fridge makes bread go stale faster. Slice and freeze whatever you will not eat in three days.</p>]]></field>
  </doc>
  <doc>
    <field name="title">How do I get a crisp crust?</field>
    <field name="paragraph"><![CDATA[<p>Bake with steam for the first twenty minutes, in a lidded pot or over a tray of boiling water. Then finish the loaf in dry heat, and let it cool on a rack.</p>]]></field>
  </doc>
  <doc>
    <field name="title">How often should I feed a sourdough starter?</field>
    <field name="paragraph"><![CDATA[<p>Feed it once a day on the counter, or once a week in the fridge, with equal weights of flour and water.</p>]]></field>
  </doc>
</add>
