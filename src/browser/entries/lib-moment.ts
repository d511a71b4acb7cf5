import createMoment from 'factory:moment';

Object.assign(document.currentScript!, { library: createMoment });
