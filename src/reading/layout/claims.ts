export { sourceVote } from "../meaning/sides";
