// Package quiet keeps the toolkits from complaining about the environment as they load, which they do
// before main and so even for a command that has no window.
//
// Go initialises packages in order of import path once their imports are ready. This one imports only
// syscall, so it runs before os, and so before any toolkit.
package quiet
