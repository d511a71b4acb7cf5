/** Words that are looked up today for a sense that WordNet lacks or buries. The list is model-written. */
export const OUTDATED = new Set(
  `aura based beta boomer bot cap capping catfish catfishing chad cis clout cringe dank drip emo fam flex gaslight
  gaslighting gay ghosted ghosting goat grooming lit mewing mid queer salty sigma simp slay snatched stan streaming sus
  swag trans troll trolling tweet twitter viral woke`.split(/\s+/),
);
