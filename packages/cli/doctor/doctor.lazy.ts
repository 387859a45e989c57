import * as doctor from "./doctor.js";

export const loadDoctor = (): typeof doctor => doctor;
