const STEMS = `
  Alder Anchor Apiary Armoury Aspen Bakehouse Barley Beacon Beech Bellfounder Birch Bittern Boatswain Bracken
  Brewery Brickfield Bullfinch Canal Candle Capstan Carder Cedar Chalk Chandler Chapel Cherry Clover Cobble Comet
  Compass Cooper Copper Coral Cormorant Cowslip Curlew Cutler Dairy Damson Dolphin Dovecote Draper Drover Dune Dyer
  Eider Elm Ember Falcon Fennel Fern Flint Forge Foundry Foxglove Fulmar Gannet Garnet Glover Gorse Granary Halyard
  Harrow Hawthorn Hazel Heron Holly Ivy Jasmine Juniper Keel Kestrel Kiln Lantern Lapwing Larch Lavender Linden
  Linnet Loom Magpie Mallow Maple Mariner Marl Meadow Medlar Mercer Millrace Mulberry Myrtle Nettle Nutmeg Oakum
  Osprey Otter Oyster Pewter Pilot Plover Poplar Potter Primrose Puffin Quince Rampart Reed Rigger Rowan Saddler
  Saffron Sailmaker Samphire Sandpiper Sawyer Sextant Shingle Skylark Sorrel Spindle Starling Sundial Tamarisk
  Teasel Tern Thistle Tiller Tollgate Turnstone Vetch Walnut Weaver Wheelwright Willow Windlass Woodbine Wren Yarrow`
  .trim()
  .split(/\s+/)

const ENDINGS = [
  'Street',
  'Lane',
  'Road',
  'Green',
  'Avenue',
  'Hill',
  'Row',
  'Cross',
  'Park',
  'Terrace',
  'Way',
]

const LANDMARKS = [
  'Café des Marées',
  'Public Library',
  'Praça do Farol',
  'Corn Exchange',
  'Théâtre Bleu',
  'Water Tower',
  'Mühlenhof',
  'Art School',
  'Peña Blanca',
  'Covered Market',
  'Søndervang',
  'Bandstand',
]

const LANDMARK_EVERY = 12
/** Shares no factor with the number of stems, so stepping by it takes each once, out of alphabetical order. */
const STRIDE = 53

/** A name for the nth stop between junctions. */
export function stopName(index: number): string {
  const landmark = index % LANDMARK_EVERY === 0 ? LANDMARKS[index / LANDMARK_EVERY] : undefined
  return landmark ?? `${STEMS[(index * STRIDE) % STEMS.length]} ${ENDINGS[index % ENDINGS.length]}`
}

const STREET_ENDINGS = {
  primary: ['Boulevard'],
  secondary: ['Road'],
  tertiary: ['Avenue'],
  residential: ['Street', 'Lane', 'Row', 'Terrace', 'Way', 'Place', 'Walk', 'Drive'],
}

/** Gives out names of streets, each once, and none of those that are `taken`. */
export function streetNames(taken: string[]): {
  next(kind: keyof typeof STREET_ENDINGS): string
  isOfStreet(name: string): boolean
} {
  const used = new Set(taken)
  let turn = 0
  return {
    next(kind) {
      const endings = STREET_ENDINGS[kind]
      for (const last = turn + STEMS.length * endings.length; turn++ < last;) {
        const name = `${STEMS[(turn * STRIDE) % STEMS.length]} ${endings[turn % endings.length]}`
        if (used.has(name)) continue
        used.add(name)
        return name
      }
      throw new Error(`The names for ${kind} streets have run out.`)
    },
    isOfStreet: (name) => STEMS.includes(name.split(' ')[0]),
  }
}
