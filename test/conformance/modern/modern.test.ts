import { describeScenarios } from '../support/suite.js';
import { departures } from './departures.js';
import { ModernRun } from './modern-run.js';
import { failureScenarios } from './failure-scenarios.js';
import { flowScenarios } from './flow-scenarios.js';
import { futureScenarios } from './future-scenarios.js';
import { handlerScenarios } from './handler-scenarios.js';
import { pipelineScenarios } from './pipeline-scenarios.js';
import { transportScenarios } from './transport-scenarios.js';

describeScenarios('conformance to Netty 4.1', {
  folder: 'modern',
  Run: ModernRun,
  definitions: [
    transportScenarios,
    failureScenarios,
    flowScenarios,
    futureScenarios,
    pipelineScenarios,
    handlerScenarios,
  ],
  departures,
});
