export { savedProposal, withModels } from "../binding/models/reconcile";
