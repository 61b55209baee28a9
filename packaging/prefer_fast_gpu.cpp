// On a Windows laptop with two GPUs, the drivers of NVIDIA and AMD look for these among a program's exports.
// Without them, it may get the weaker GPU.
extern "C" {
__declspec(dllexport) unsigned long NvOptimusEnablement = 1;
__declspec(dllexport) int AmdPowerXpressRequestHighPerformance = 1;
}
