// A row is a word, and each way to say it in ARPAbet, whose vowels end in their stress.
import { dictionary } from 'cmu-pronouncing-dictionary';
import { synsets, writeTable } from './files.mjs';

/** Model-written, for words that people ask about, where the dictionary lacks the usual way or puts it second. */
const REVISED = {
  acai: ['AA2 S AA0 IY1'],
  anemone: ['AH0 N EH1 M AH0 N IY0'],
  anise: ['AE1 N IH0 S'],
  bruschetta: ['B R UW0 S K EH1 T AH0', 'B R UW0 SH EH1 T AH0'],
  cache: ['K AE1 SH'],
  charcuterie: ['SH AA0 R K UW1 T ER0 IY0'],
  gif: ['G IH1 F', 'JH IH1 F'],
  gnocchi: ['N Y OW1 K IY0', 'N AA1 K IY0'],
  gyro: ['Y IH1 R OW0', 'JH AY1 R OW2'],
  meme: ['M IY1 M'],
  niche: ['N IH1 CH', 'N IY1 SH'],
  pho: ['F AH1'],
  quinoa: ['K IY1 N W AA2'],
  worcestershire: ['W UH1 S T ER0 SH ER0'],
};

/** Model-labelled as wrong, among those whose syllables or stress eSpeak NG has otherwise. */
const DOUBTED = `
  aba accredit accursed adduct affiant aguacate algorithmic allele allergenic alliteration alternation
  amniotic amphibole androgyny animating anime annotator annulment antinomy antipode antipodes arboretum
  archetypal aromatherapy astilbe asymptotic atavistic authoritatively autoimmune aver ayatollah baa
  beautician bemusement beneficent beret bestiality bialy bibliographic blase bocce boondoggle bouillon
  bustier caesarean calendula centrifugal chalcedony chamomile chinook cicerone circulation clitoris
  clomipramine colonnade commutate convolution corneal cotyledon counteract counterbalanced counterproductive
  covalent covariance cryogenic cryogenics cyclone cynosure dais decimation decriminalize degas demodulate
  dengue desecrate desecrated deserter destitution deterioration diltiazem domine dominus downbeat downtrodden
  dulciana duress educative effusive elan elater electrolyte email endometrial endurance ensuing
  environmentalism episteme epithelial escalade evangelistic excoriation exoskeleton exquisite flummox
  formalization gasify geordie gouache governmentally gravitas hieroglyph homeopathy homosporous hormonal
  hussar hypersensitivity hypertrophy iguana imam immolation imprecise incineration inconclusively
  indecisiveness insecure insightful interpolation inventory ionosphere jagged keister lobotomy
  lymphadenopathy lymphoblast malcontent mandala maquiladora masochistic maxillary medina menopausal mesquite
  metier microscopy miscellany misogynist misogyny moleskin mortification mountaineer mountaineering nanogram
  nasopharynx naysayer neolithic nonaligned nonce outshine oxidative pantaloon passerby passim patrimonial
  peyote phenomenology picturesque piezoelectric pleomorphism polyglot pomegranate potboiler preamble preempt
  prosthesis psychobabble puerile ratatouille realpolitik recriminate remit remunerate retaliatory retort
  rewind rhinoplasty rhodanthe ribavirin sacramental salamander sambuca sarin saskatoon sciara scopolamine
  secateurs seigniorage selene solely sporophyte statesmanlike steroid streptokinase subsequence superfluous
  superstar syncopation tarot tchaikovsky teetotaler teleology terabyte thereto timpani tiramisu tonsil
  truncation underage undiagnosed unite unpaved unrehearsed urokinase vaginal varietal vegetative velodrome
  verbally vitiligo
`.match(/\S+/g);

// Most of the dictionary is surnames, whose bearers may say them otherwise, and forms of other words.
const words = new Set(synsets().flatMap((synset) => synset.map((word) => word.toLowerCase())));
const ways = new Map();
for (const [entry, sounds] of Object.entries(dictionary)) {
  const word = entry.replace(/\(\d\)$/, '');
  if (words.has(word) && /^[a-z]{3,}$/.test(word))
    ways.set(word, [...(ways.get(word) ?? []), sounds.replace(/ *#.*/, '')]);
}

for (const word of DOUBTED) ways.delete(word);

const rows = [...new Map([...ways, ...Object.entries(REVISED)])]
  .map((row) => row.flat())
  .sort((a, b) => (a[0] < b[0] ? -1 : 1));
writeTable(
  'pronunciation',
  'From the CMU Pronouncing Dictionary (BSD-2-Clause, © Carnegie Mellon University), by cmu-pronouncing-dictionary 3.0 (ISC).',
  rows,
);
