// Shared between the Spanwise packages. Unstable: anything here may change in any release.
// It loads the optional peer `date-holidays`.
export { countryFacts, type CountryFacts } from './countries/country-facts.js';
