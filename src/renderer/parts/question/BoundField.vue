<script setup lang="ts">
import { formatClock, formatServiceTime, parseClock, parseDecimal } from '../../../shared/format'
import ParsedField from '../../ui/ParsedField.vue'

interface Reading {
  format(value: number): string
  parse(text: string): number | null
  step: number
  least: number
  expected: string
  unit?: string
}

function parseScaled(text: string, scale: number): number | null {
  const decimal = parseDecimal(text)
  return decimal === null || decimal.length > 30 ? null : Number((Number(decimal) * scale).toPrecision(15))
}

const decimal: Reading = {
  format: (value) => value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 12 }),
  parse: (text) => parseScaled(text, 1),
  step: 1,
  least: 0,
  expected: 'a number, 0 or more',
}

const clock: Reading = {
  format: formatServiceTime,
  parse: parseClock,
  step: 900,
  least: 0,
  expected: 'a time such as 07:30',
}

const READINGS = {
  decimal,
  minutes: { ...decimal, step: 15, unit: 'min' },
  'seconds-as-minutes': {
    ...decimal,
    format: (value) => decimal.format(value / 60),
    parse: (text) => parseScaled(text, 60),
    step: 60,
    unit: 'min',
  },
  count: {
    ...decimal,
    parse: (text) => (/^[1-9]\d{0,8}$/.test(text.trim()) ? Number(text) : null),
    least: 1,
    expected: 'a whole number, 1 or more',
  },
  clock,
  // A start may lie before the date: "23:40 −1".
  start: {
    ...clock,
    format: (value) => (value < 0 ? formatClock(value) : clock.format(value)),
    parse(text) {
      const [time, days = 0] = text.split(/\s*[-−](?=\d{1,2}\s*$)/)
      const seconds = parseClock(time)
      return seconds === null ? null : seconds - Number(days) * 86_400
    },
    least: -Infinity,
  },
} satisfies Record<string, Reading>

/** A bound that can be cleared: an empty field gives `undefined`. */
const props = defineProps<{ label: string; kind: keyof typeof READINGS; value: number | undefined }>()
const emit = defineEmits<{ change: [value: number | undefined] }>()
const { format, parse, step, least, expected, unit }: Reading = READINGS[props.kind]
</script>

<template>
  <ParsedField
    :label
    :value
    :unit
    :format="(shown) => (shown === undefined ? '' : format(shown))"
    :parse="(text) => (text.trim() ? parse(text) : undefined)"
    :nudge="(from, direction) => Math.max(least, (from ?? 0) + direction * step)"
    :expected="`Enter ${expected}, or nothing for no bound.`"
    placeholder="No bound"
    @change="emit('change', $event)"
  />
</template>
