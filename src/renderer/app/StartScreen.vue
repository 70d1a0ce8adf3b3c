<script setup lang="ts">
import { ChevronRight, Compass, FileUp, FolderOpen } from '@lucide/vue'
import { useProject } from '../state/project'
import AppIcon from '../ui/AppIcon.vue'
import { useCommands } from './commands'
import FigureList from './FigureList.vue'

const project = useProject()
const commands = useCommands()
</script>

<template>
  <main class="start">
    <div class="column">
      <div class="welcome">
        <AppIcon :size="64" />
        <div>
          <h1>Farefront</h1>
          <p class="muted">What does a rider pay to save time, and how many ways are there?</p>
        </div>
      </div>
      <div class="cards">
        <button class="card import" @click="commands.run('import')">
          <FileUp :size="24" />
          <strong>Import a timetable</strong>
          <span class="muted"
            >Choose a GTFS zip or a table of connections (CSV, XLSX), or drop one on this window.</span
          >
        </button>
        <button class="card" @click="commands.run('open-sample')">
          <Compass :size="24" />
          <strong>Open the sample</strong>
          <span class="muted">An invented city with buses, a metro, an express train and a ferry.</span>
        </button>
      </div>
      <section aria-labelledby="recent-title">
        <div class="recent-head">
          <h2 id="recent-title" class="eyebrow">Recent projects</h2>
          <button class="button quiet" @click="commands.run('open-project')">
            <FolderOpen :size="16" /> Open a project…
          </button>
        </div>
        <ul v-if="project.app?.recent.length">
          <li v-for="{ name, path } in project.app.recent.slice(0, 6)" :key="path">
            <button class="recent" :title="path" @click="project.openRecent(name, path)">
              <strong class="one-line">{{ name }}</strong>
              <span class="muted small one-line">{{ path }}</span>
              <ChevronRight :size="16" class="muted" />
            </button>
          </li>
        </ul>
        <p v-else class="muted none">
          None yet. Each import makes a project, which saves itself as you work.
        </p>
      </section>
      <section aria-labelledby="figures-title">
        <h2 id="figures-title" class="eyebrow">Examples from the paper</h2>
        <FigureList @choose="project.openFigure" />
      </section>
      <p class="muted small">Version {{ project.app?.version }}</p>
    </div>
  </main>
</template>

<style scoped>
.start {
  display: flex;
  padding: 24px;
  overflow-y: auto;
  background: var(--sunken);
}
.column {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 18px;
  width: min(640px, 100%);
  margin: auto;
}
.welcome {
  display: flex;
  align-items: center;
  gap: 16px;
  font-size: 15px;
}
h1 {
  font-size: 28px;
  letter-spacing: -0.02em;
  line-height: 1.2;
}
.cards {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px;
}
.card {
  display: grid;
  align-content: start;
  gap: 6px;
  padding: 20px;
  border: 1px solid var(--line-strong);
  border-radius: 12px;
  background: var(--surface);
  text-align: left;
}
.card.import {
  border-color: var(--accent);
  border-style: dashed;
}
.card:hover,
.recent:hover {
  background: var(--accent-wash);
}
.card svg {
  margin-bottom: 6px;
  color: var(--accent);
}
.card strong {
  font-size: 15px;
}
#figures-title {
  margin-bottom: 6px;
}
.recent-head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-bottom: 4px;
}
ul,
.none {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
.none {
  padding: 14px 16px;
}
li + li {
  border-top: 1px solid var(--line);
}
.recent {
  display: grid;
  grid-template-columns: fit-content(50%) 1fr auto;
  align-items: center;
  gap: 12px;
  width: 100%;
  padding: 10px 12px 10px 16px;
  outline-offset: -3px;
  text-align: left;
}
</style>
