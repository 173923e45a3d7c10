export {
  DefaultObjectSizeEstimator,
  type EstimatableObjectWrapper,
  type ObjectSizeEstimator,
} from './object-size-estimator.js';
