export { type PageInfo, pageOf } from './page-info';
export { agePredictor, historicalPredictor, type Predictor, staticPredictor } from './predictors';
export { type ResidencyOptions, residency } from './residency';
