export { type DetectedHost, detectHostByFiles } from './detect.ts';
export { type HostPlan, type HostUsage, planHosts } from './plan.ts';
export { findDeployedCopy } from './platforms/adapters.ts';
export { type HostSources, readHostSources } from './sources.ts';
