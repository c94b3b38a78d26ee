export { type HostPlan, type HostUsage, planHosts } from './plan.ts';
export { type HostSources, readHostSources } from './sources.ts';
