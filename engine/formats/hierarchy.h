#pragma once

#include "engine/formats/module.h"

namespace cutscope {

// Joins a port of an instance's model to a net of the module that holds the instance.
struct InstancePin {
    std::string port;
    ModuleNet net = 0;
};

struct Instance {
    std::string model;
    std::string name; // starts the names of the nets inside it
    std::vector<InstancePin> pins;
    LineNumber line = 0;
};

struct Model {
    std::string name;
    LineNumber line = 0;
    Module module;
    std::vector<Instance> instances;
    bool isBlackBox = false;
};

// The first model that no other one uses.
std::size_t topModel(std::span<const Model> models);

// The top model with every instance replaced by its gates, on nets named "instance/net". It counts before it
// allocates. Throws InputError for an unknown model or pin, a model inside itself, and a size past the limits.
Module flatten(std::vector<Model> models, std::size_t top);

} // namespace cutscope
