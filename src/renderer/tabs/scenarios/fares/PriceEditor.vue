<script setup lang="ts">
import { computed } from 'vue'
import type { FareDesign } from '../../../../shared/fares'
import { formatAmountOf } from '../../../../shared/format'
import type { NetworkMap } from '../../../../shared/overview'
import NumberField from '../../../ui/NumberField.vue'
import SegmentedControl from '../../../ui/SegmentedControl.vue'
import SelectField from '../../../ui/SelectField.vue'
import AmountField from '../../../ui/AmountField.vue'
import { converted, zonesOf, type RidePrice, type Zone } from './design'
import PolygonFields from './PolygonFields.vue'
import ZonePrices from './ZonePrices.vue'
import ZoningFields from './ZoningFields.vue'

const KINDS: { value: RidePrice['kind']; label: string }[] = [
  { value: 'flat', label: 'Flat' },
  { value: 'zones', label: 'By zone pair' },
  { value: 'distance', label: 'By distance' },
]
const FIRST_RADII = [3000, 6000]

const props = defineProps<{
  title: string
  price: RidePrice
  design: FareDesign
  feedZones: Zone[]
  network: NetworkMap
}>()
const emit = defineEmits<{ change: [price: RidePrice]; zoning: [zones: FareDesign['zones']]; draw: [] }>()
const currency = computed(() => props.design.currency)
/** So that a look at another kind loses no table. */
const tried = new Map<RidePrice['kind'], RidePrice>()
const triedZonings = new Map<FareDesign['zones']['kind'], FareDesign['zones']>()

const zonings = computed((): { value: FareDesign['zones']['kind']; label: string }[] => [
  ...(props.feedZones.length > 0 || props.design.zones.kind === 'feed'
    ? [{ value: 'feed' as const, label: `The feed’s ${formatAmountOf(props.feedZones.length, 'zone')}` }]
    : []),
  { value: 'rings', label: 'Rings around a stop' },
  { value: 'polygons', label: 'Drawn or imported' },
])

/** New rings lie around the stop with the most routes. */
function chooseZoning(kind: FareDesign['zones']['kind']): void {
  const { zones } = props.design
  triedZonings.set(zones.kind, zones)
  const earlier = triedZonings.get(kind)
  if (earlier) return emit('zoning', earlier)
  if (kind === 'feed') return emit('zoning', { kind })
  if (kind === 'polygons') return emit('zoning', { kind, zones: [] })
  const placed = props.network.stops.filter(({ lat }) => lat !== null)
  const hub = placed.toSorted((a, b) => b.routes.length - a.routes.length).at(0)
  emit('zoning', { kind: 'rings', centre: { lat: hub?.lat ?? 0, lon: hub?.lon ?? 0 }, radii: FIRST_RADII })
}

function chooseKind(kind: RidePrice['kind'] = 'flat'): void {
  tried.set(props.price.kind, props.price)
  emit('change', tried.get(kind) ?? converted(props.price, kind))
  if (kind === 'zones' && props.design.zones.kind === 'feed' && props.feedZones.length === 0)
    chooseZoning('rings')
}
</script>

<template>
  <div class="price" role="group" aria-label="The chosen price">
    <SegmentedControl
      :label="title"
      :choices="KINDS"
      :model-value="price.kind"
      @update:model-value="chooseKind"
    />
    <div v-if="price.kind === 'flat'" class="thirds">
      <AmountField
        label="Price of a ride"
        :value="price.amount"
        :currency
        @change="emit('change', { ...price, amount: $event })"
      />
    </div>
    <template v-else-if="price.kind === 'distance'">
      <div class="thirds">
        <AmountField
          label="To board"
          :value="price.base"
          :currency
          @change="emit('change', { ...price, base: $event })"
        />
        <AmountField
          label="Plus"
          :value="price.perStep"
          :currency
          @change="emit('change', { ...price, perStep: $event })"
        />
        <NumberField
          label="For each started"
          unit="km"
          :value="price.step / 1000"
          :min="0.001"
          :max="1000"
          :step="0.5"
          @change="emit('change', { ...price, step: Math.round($event * 1000) })"
        />
      </div>
      <p class="muted small">Distance is measured in straight lines from stop to stop along the ride.</p>
    </template>
    <template v-else>
      <div class="side-by-side">
        <SelectField
          label="Zones, for all prices"
          :value="design.zones.kind"
          :choices="zonings"
          @change="chooseZoning"
        />
        <AmountField
          label="Empty cells, and stops in no zone"
          :value="price.otherwise"
          :currency
          @change="emit('change', { ...price, otherwise: $event })"
        />
      </div>
      <ZoningFields
        v-if="design.zones.kind === 'rings'"
        :rings="design.zones"
        :network
        @change="emit('zoning', $event)"
      />
      <PolygonFields
        v-else-if="design.zones.kind === 'polygons'"
        :zones="design.zones.zones"
        :network
        @change="emit('zoning', { kind: 'polygons', zones: $event })"
        @draw="emit('draw')"
      />
      <ZonePrices
        v-if="design.zones.kind !== 'polygons' || design.zones.zones.length > 0"
        :price
        :currency
        :zones="zonesOf(design, feedZones)"
        :in-order="design.zones.kind === 'rings'"
        @change="emit('change', $event)"
      />
    </template>
  </div>
</template>

<style scoped>
.price {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
.thirds {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 10px;
}
</style>
