#pragma once

#include <string>
#include <vector>

namespace platen {

// Runs a program found on PATH or in the sbin folders, without a shell, and returns its exit
// status. Its standard output and error go to the given descriptors.
int run_program(const std::vector<std::string>& arguments, int output, int errors);

// The folder that holds the running program.
std::string program_folder();

}  // namespace platen
